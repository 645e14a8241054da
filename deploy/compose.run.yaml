# Puts a real keeper in the demo's place:
#
#   CONFIG_DIR=/srv/keeper docker compose -f deploy/compose.yaml -f deploy/compose.run.yaml up --build -d
#
# CONFIG_DIR holds keeper.yaml and the files that it names, all readable by user 65532.
services:
  keeper:
    build: {context: .., target: production}
    image: basis-keeper:latest
    restart: unless-stopped
    # Longer than pace.drain, so that a stop can finish the hedge in hand.
    stop_grace_period: 120s
    volumes:
      - ${CONFIG_DIR:?set it to the absolute path of the folder that holds keeper.yaml}:/config:ro
      - journal:/data

volumes:
  journal:
