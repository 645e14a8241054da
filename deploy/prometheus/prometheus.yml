global:
  scrape_interval: 5s
  evaluation_interval: 15s

rule_files: [rules.yml]

alerting:
  alertmanagers:
    - static_configs:
        - targets: ["alertmanager:9093"]

scrape_configs:
  # The rules look for this job's name. List one target for each keeper.
  - job_name: keeper
    static_configs:
      - targets: ["keeper:9464"]
