# Daybook on H2, behind Caddy, which gets and renews the certificate. Set BLOG_HOST in a file .env beside this one.
services:
  daybook:
    image: daybook
    pull_policy: never
    restart: unless-stopped
    stop_grace_period: 2m
    environment:
      DAYBOOK_BASE_URL: https://${BLOG_HOST:?Set BLOG_HOST to the name of the blog}
      # Daybook publishes no port, so only Caddy reaches it, from one of these ranges.
      DAYBOOK_TRUSTED_PROXIES: 10.0.0.0/8,172.16.0.0/12,192.168.0.0/16
    volumes:
      - blog:/data

  https:
    image: caddy:2
    restart: unless-stopped
    command: caddy reverse-proxy --from ${BLOG_HOST} --to daybook:8080
    ports:
      - "80:80"
      - "443:443"
    volumes:
      - certificates:/data

volumes:
  blog:
  certificates:
