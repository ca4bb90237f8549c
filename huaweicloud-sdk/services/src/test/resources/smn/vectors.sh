#!/usr/bin/env bash
# Makes the files beside it with openssl alone, from Huawei's rule: each signed field's name and value, in the order of
# the names, each followed by a line feed, signed as SHA256withRSA. The key is thrown away.
set -euo pipefail
cd "$(dirname "$0")"
key=$(mktemp)
trap 'rm "$key"' EXIT
openssl req -x509 -newkey rsa:2048 -nodes -keyout "$key" -out certificate.pem -subj /CN=vector -days 36500 2>/dev/null

topic=urn:smn:cn-north-4:p1:alarms
time=2026-03-01T08:00:00Z
url="https://console.example.invalid/smn/subscription/confirm?token=abc&topic_urn=$topic"

# vector <file> <type> <the JSON of its own fields> <the signed names and values before the timestamp>...
vector() {
  local file=$1 type=$2 json=$3 signature
  shift 3
  signature=$(printf '%s\n' "$@" timestamp "$time" topic_urn "$topic" type "$type" |
    openssl dgst -sha256 -sign "$key" | openssl base64 -A)
  cat >"$file.json" <<JSON
{"type": "$type", "topic_urn": "$topic", "timestamp": "$time",
 $json,
 "signing_cert_url": "https://smn.cn-north-4.myhuaweicloud.com/smn/SMN_cn-north-4_0123456789abcdef0123456789abcdef.pem",
 "signature_version": "v1", "signature": "$signature"}
JSON
}

vector with-subject Notification '"message_id": "m1", "subject": "[告警] Überlast", "message": "负载 \u003e 90 🔥\n\"مرحبا\""' \
  message $'负载 > 90 🔥\n"مرحبا"' message_id m1 subject '[告警] Überlast'
vector without-subject Notification '"message_id": "m2", "message": "Ready?"' \
  message 'Ready?' message_id m2
vector empty-subject-left-out Notification '"message_id": "m3", "subject": "", "message": "Ready?"' \
  message 'Ready?' message_id m3
vector empty-subject-signed Notification '"message_id": "m4", "subject": "", "message": "Ready?"' \
  message 'Ready?' message_id m4 subject ''
vector subscription SubscriptionConfirmation '"message_id": "m5", "message": "请确认", "subscribe_url": "'"$url"'"' \
  message '请确认' message_id m5 subscribe_url "$url"
vector unsubscription UnsubscribeConfirmation '"message_id": "m6", "message": "Cancelado", "subscribe_url": "'"$url"'"' \
  message Cancelado message_id m6 subscribe_url "$url"
