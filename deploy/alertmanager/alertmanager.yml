# This tells nobody: alerts show only on Alertmanager's own page. Before going live, replace it with receivers.example.yml.
route:
  receiver: nobody
  group_by: [alertname, instance]

receivers:
  - name: nobody
