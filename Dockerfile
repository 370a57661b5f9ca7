# docker build -t oaiscout .
# docker run -p 127.0.0.1:8080:8080 -v oaiscout:/data oaiscout
FROM golang:1.26 AS build
WORKDIR /src
COPY go.mod go.sum ./
RUN go mod download
COPY . .
ARG VERSION=devel
RUN CGO_ENABLED=0 go build -trimpath -ldflags "-s -w -X main.release=$VERSION" -o /out/oaiscout ./cmd/oaiscout \
    && mkdir -p /empty/data /empty/tmp

FROM scratch
COPY --from=build /etc/ssl/certs/ca-certificates.crt /etc/ssl/certs/
COPY --from=build /out/oaiscout /usr/local/bin/oaiscout
COPY --from=build --chown=65532:65532 /empty/ /
USER 65532:65532
ENV PATH=/usr/local/bin OAISCOUT_DATA=/data OAISCOUT_ADDR=:8080
VOLUME /data
EXPOSE 8080
ENTRYPOINT ["oaiscout"]
CMD ["serve"]
