# Follows three nodes of an OPC UA server: ./modewatch run examples/opcua.yaml
# The first attempt is refused; the log says which certificate to move, and which one the server has to trust.
pipelines:
  pump:
    source:
      type: opcua
      url: opc.tcp://127.0.0.1:4840
      nodes:
        - flow=ns=2;s=Pump.Flow
        - running=ns=2;i=1042
        - pressure=nsu=urn:example:plant;s=Pump.Pressure # a namespace's URI stays when its index changes
      intervalMillis: 1000 # milliseconds from one sample to the next
      # security: none # for a server without certificates
      # username: modewatch
      # password: ${OPCUA_PASSWORD}
    sinks:
      - {type: console}
