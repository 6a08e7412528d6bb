# From the repository's root: docker build -f deploy/docker/worker.Dockerfile -t thermo-worker .
FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
COPY . /source
RUN dotnet publish /source/services/RegressionWorker -c Release -o /app

FROM mcr.microsoft.com/dotnet/aspnet:10.0
COPY --from=build /app /app
USER 1654
ENV ASPNETCORE_HTTP_PORTS=     Kestrel__Endpoints__Http__Url=http://*:5090
EXPOSE 5090
ENTRYPOINT ["dotnet", "/app/RegressionWorker.dll"]
