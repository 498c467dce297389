# From the project's root: docker build -f docker/Dockerfile -t verbete .
FROM debian:12-slim AS build
COPY . /src
RUN /src/run package && cp /src/build/verbete_*.deb /verbete.deb

FROM debian:12-slim
COPY --from=build /verbete.deb /tmp/verbete.deb
RUN apt-get update && apt-get install -y --no-install-recommends /tmp/verbete.deb && rm -rf /tmp/verbete.deb /var/lib/apt/lists/*
# A new volume takes its owner from this folder.
RUN install -d -o 65534 -g 65534 /var/cache/verbete
USER 65534:65534
ENV VERBETE_HOST=0.0.0.0 VERBETE_PORT=8080
EXPOSE 8080
# Thousands of PDFs take many minutes to read. The first success ends the start period.
HEALTHCHECK --interval=15s --timeout=3s --start-period=2h CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/$VERBETE_PORT && printf 'GET /healthz HTTP/1.0\\r\\n\\r\\n' >&3 && grep -q '200 OK' <&3"]
ENTRYPOINT ["verbete"]
CMD ["serve"]
