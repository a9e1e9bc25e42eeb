<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <charset>UTF-8</charset>
      <pattern>%d{yyyy-MM-dd'T'HH:mm:ss.SSSX,UTC} %-5level %msg%n</pattern>
    </encoder>
  </appender>

  <!-- Kafka's client logs every attempt to connect; the status gives the reason once. -->
  <logger name="org.apache.kafka" level="WARN"/>
  <logger name="org.apache.kafka.clients" level="ERROR"/>

  <root level="${MODEWATCH_LOG:-INFO}">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
