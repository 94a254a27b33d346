# Build the jar first (./fixvenue --version does), then: docker build -t fixvenue .
# The base needs only java, 17 or later, on its PATH: nothing here uses a shell.
ARG BASE_IMAGE=eclipse-temurin:17-jre

FROM ${BASE_IMAGE} AS empty
WORKDIR /data

FROM ${BASE_IMAGE}
COPY --from=empty --chown=10001:10001 /data /data
COPY --chown=10001:10001 harness/target/fixvenue.jar /opt/fixvenue/fixvenue.jar
COPY harness/target/notices/THIRD-PARTY-NOTICES.txt /opt/fixvenue/
USER 10001:10001
WORKDIR /data
ENV FIXVENUE_BIND=0.0.0.0
EXPOSE 9878 9880
HEALTHCHECK --interval=5s --timeout=10s --start-period=60s \
  CMD ["java", "-Xmx16m", "-XX:TieredStopAtLevel=1", "-cp", "/opt/fixvenue/fixvenue.jar", "io.fixvenue.harness.cli.HealthCheck", "9880"]
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=75", "-Xmn64m", "-XX:MaxTenuringThreshold=0", "-XX:GCTimeRatio=1", "-jar", "/opt/fixvenue/fixvenue.jar"]
CMD ["serve"]
