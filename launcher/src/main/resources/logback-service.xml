<!-- The command run chooses this file, and sets modewatch.logs. -->
<configuration>
  <property name="LINE" value="%d{yyyy-MM-dd'T'HH:mm:ss.SSSX,UTC} %-5level %replace(%msg){'\p{Cntrl}', '?'}%n"/>

  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <charset>UTF-8</charset>
      <pattern>${LINE}</pattern>
    </encoder>
  </appender>

  <appender name="file" class="ch.qos.logback.core.rolling.RollingFileAppender">
    <file>${modewatch.logs}/modewatch.log</file>
    <rollingPolicy class="ch.qos.logback.core.rolling.FixedWindowRollingPolicy">
      <fileNamePattern>${modewatch.logsPattern}/modewatch.%i.log</fileNamePattern>
      <maxIndex>9</maxIndex>
    </rollingPolicy>
    <triggeringPolicy class="ch.qos.logback.core.rolling.SizeBasedTriggeringPolicy">
      <maxFileSize>10MB</maxFileSize>
    </triggeringPolicy>
    <encoder>
      <charset>UTF-8</charset>
      <pattern>${LINE}</pattern>
    </encoder>
  </appender>

  <logger name="org.eclipse.jetty" level="WARN"/>
  <logger name="org.apache.felix.http" level="WARN"/>

  <!-- Kafka's client logs every attempt to connect; the status gives the reason once. -->
  <logger name="org.apache.kafka" level="WARN"/>
  <logger name="org.apache.kafka.clients" level="ERROR"/>

  <root level="${MODEWATCH_LOG:-INFO}">
    <appender-ref ref="stderr"/>
    <appender-ref ref="file"/>
  </root>
</configuration>
