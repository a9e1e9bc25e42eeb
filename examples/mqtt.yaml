# Samples from a broker, and modes back to it: ./modewatch run examples/mqtt.yaml
# Try: mosquitto_pub -q 1 -t plant/pump-7/data -m '{"flow": 12.1, "pressure": 3.4}'
pipelines:
  line:
    source:
      type: mqtt
      url: tcp://127.0.0.1:1883         # ssl://HOST:8883 for TLS
      topic: plant/+/data               # what + matches is the machine's key
      # tagPerTopic: true               # with plant/+/+, for topics such as plant/pump-7/flow
      # username: modewatch
      # password: ${MQTT_PASSWORD}
      # ca: plant-ca.pem
    sinks:
      - type: mqtt
        url: tcp://127.0.0.1:1883
        topic: modes/{key}              # every event
        modeTopic: current/{key}        # the latest mode event, retained
        statusTopic: status/{pipeline}  # online or offline, retained
