# docker build -t basis-keeper .                      the production image, without the sandbox
# docker build -t basis-keeper:demo --target demo .   the demo, which needs no settings and no network

# Any image with Go and CA roots will do.
ARG BUILDER=golang:1.26

FROM ${BUILDER} AS source
WORKDIR /src
COPY go.mod go.sum ./
RUN go mod download && mkdir /empty
COPY . .
ARG VERSION=""
ARG REVISION=""
ENV CGO_ENABLED=0 \
    LDFLAGS="-s -w -X basiskeeper/internal/operator/telemetry.version=${VERSION} -X basiskeeper/internal/operator/telemetry.revision=${REVISION}"

FROM source AS build-demo
RUN go build -ldflags "$LDFLAGS" -o /keeper ./cmd/keeper

FROM source AS build-production
RUN go build -ldflags "$LDFLAGS" -tags nosandbox -o /keeper ./cmd/keeper

FROM scratch AS runtime
COPY --from=source /etc/ssl/certs/ca-certificates.crt /etc/ssl/certs/ca-certificates.crt
COPY --from=source --chown=65532:65532 /empty /data
COPY --from=source --chown=65532:65532 /empty /tmp
USER 65532:65532
WORKDIR /data
ENV PATH=/bin
EXPOSE 9464
HEALTHCHECK --interval=30s --timeout=5s --start-period=2m CMD ["keeper", "health", "--url", "http://127.0.0.1:9464/healthz"]
ENTRYPOINT ["keeper"]

FROM runtime AS demo
COPY --from=build-demo /keeper /bin/keeper
CMD ["demo", "--hold", "--speed", "600", "--listen", "0.0.0.0:9464"]

FROM runtime AS production
COPY --from=build-production /keeper /bin/keeper
# These outrank the settings file, so one written on the host works here unchanged.
ENV KEEPER_CONFIG=/config/keeper.yaml KEEPER_JOURNAL=/data/keeper.db KEEPER_LISTEN=0.0.0.0:9464
VOLUME /data
CMD ["run"]
