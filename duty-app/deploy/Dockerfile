# Takes the package that `mvn package` made. The build context is duty-app.
FROM eclipse-temurin:25-jre
ADD target/duty-*.tar.gz /opt/
# A package of an earlier version may still be in target.
RUN mv "$(ls -d /opt/duty-* | sort -V | tail -n 1)" /opt/duty && rm -rf /opt/duty-* \
    && useradd --system --uid 10001 --create-home --home-dir /var/lib/duty duty
USER 10001
WORKDIR /var/lib/duty
VOLUME /var/lib/duty
ENV HTTP_HOST=0.0.0.0 PATH=/opt/duty/bin:$PATH
EXPOSE 8080
ENTRYPOINT ["duty"]
CMD ["serve"]
