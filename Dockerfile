# docker build -t app . && docker run -p 3000:3000 -v app-data:/srv/data app
FROM node:22-slim AS build
WORKDIR /srv
COPY . .
ARG BASE_PATH=/
RUN npm ci && npm run build && npm prune --omit=dev

FROM node:22-slim
WORKDIR /srv
ARG BASE_PATH=/
ENV NODE_ENV=production HOST=0.0.0.0 BASE_PATH=$BASE_PATH
COPY --from=build /srv .
RUN mkdir -m 700 data && chown node data
USER node
EXPOSE 3000
# Not through npm, so that SIGTERM reaches the server.
CMD ["node", "--import", "tsx", "server/index.ts"]
