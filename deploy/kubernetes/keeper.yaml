# One vault's keeper. For another vault, copy this file and replace "keeper-eth" throughout.
# docs/deploying.md shows how to create the secret that it mounts.
apiVersion: v1
kind: ConfigMap
metadata:
  name: keeper-eth
data:
  keeper.yaml: |
    mode: dry-run
    network: mainnet
    coin: ETH
    arbitrum:
      rpc_url_file: /secrets/rpc-url
    hyperliquid:
      url_file: /secrets/hyperliquid-url

    # To go live, set mode to live and add:
    # allow_mainnet: true
    # vault: "0x..."
    # keys:
    #   keeper: {keystore: /secrets/keeper.json, password_file: /secrets/password}
    #   agent: {keystore: /secrets/agent.json, password_file: /secrets/password}
---
apiVersion: v1
kind: Service
metadata:
  name: keeper-eth
  labels: {app.kubernetes.io/name: basis-keeper, app.kubernetes.io/instance: keeper-eth}
spec:
  clusterIP: None
  # A keeper whose venue is down is not ready, and that is when its metrics matter most.
  publishNotReadyAddresses: true
  selector: {app.kubernetes.io/name: basis-keeper, app.kubernetes.io/instance: keeper-eth}
  ports:
    - {name: http, port: 9464, targetPort: http}
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: keeper-eth
spec:
  # Never more: a second replica would have its own journal, and would trade the same account.
  replicas: 1
  serviceName: keeper-eth
  # With the default policy, a pod that is not ready cannot be replaced by a fixed one.
  podManagementPolicy: Parallel
  selector:
    matchLabels: {app.kubernetes.io/name: basis-keeper, app.kubernetes.io/instance: keeper-eth}
  template:
    metadata:
      labels: {app.kubernetes.io/name: basis-keeper, app.kubernetes.io/instance: keeper-eth}
    spec:
      # Longer than pace.drain, so that a stop can finish the hedge in hand.
      terminationGracePeriodSeconds: 120
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 65532
        runAsGroup: 65532
        fsGroup: 65532
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: keeper
          image: basis-keeper:latest # replace with where you pushed it
          ports:
            - {name: http, containerPort: 9464}
          startupProbe:
            httpGet: {path: /healthz, port: http}
            periodSeconds: 5
            failureThreshold: 60
          livenessProbe:
            httpGet: {path: /healthz, port: http}
            periodSeconds: 15
            timeoutSeconds: 5
            failureThreshold: 4
          readinessProbe:
            httpGet: {path: /readyz, port: http}
            periodSeconds: 10
            timeoutSeconds: 5
          resources:
            requests: {cpu: 100m, memory: 256Mi}
            # Opening one keystore takes 256 MiB for a moment.
            limits: {memory: 1Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: journal, mountPath: /data}
            - {name: config, mountPath: /config, readOnly: true}
            - {name: secrets, mountPath: /secrets, readOnly: true}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: config
          configMap: {name: keeper-eth}
        - name: secrets
          secret: {secretName: keeper-eth, defaultMode: 0440}
        - name: tmp
          emptyDir: {}
  volumeClaimTemplates:
    - metadata:
        name: journal
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 1Gi}
