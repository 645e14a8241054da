# Every alert goes to Slack. A critical one goes to Telegram too, unless it is from a dry run or the testnet.
# Fill in the three values marked below, and the address in keeper.tmpl. Then check it with: amtool check-config FILE
templates: [keeper.tmpl]

route:
  receiver: slack
  group_by: [alertname, instance]
  group_wait: 10s
  group_interval: 1m
  repeat_interval: 12h
  routes:
    # A keeper that is down cannot tell its mode, so the test is for what it is not.
    - matchers: ['severity="critical"', 'mode!="dry-run"', 'network!="testnet"']
      receiver: telegram
      repeat_interval: 30m
      continue: true
    - receiver: slack

receivers:
  - name: telegram
    telegram_configs:
      - bot_token: "000000:replace-me" # fill in
        chat_id: -1 # fill in
        parse_mode: ""
        message: "{{ template \"keeper.title\" . }}\n{{ template \"keeper.text\" . }}"
        send_resolved: true

  - name: slack
    slack_configs:
      - api_url: https://slack.example/replace-me # fill in: an incoming webhook
        title: '{{ template "keeper.title" . }}'
        text: '{{ template "keeper.text" . }}'
        send_resolved: true
