# From the repository's root: docker build -f deploy/docker/service.Dockerfile -t thermo-service .
FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
COPY . /source
RUN dotnet publish /source/services/EquilibriumService -c Release -o /app

FROM mcr.microsoft.com/dotnet/aspnet:10.0
COPY --from=build /app /app
USER 1654
ENV ASPNETCORE_HTTP_PORTS=     Kestrel__Endpoints__Http__Url=http://*:5080     Kestrel__Endpoints__Grpc__Url=http://*:5081
EXPOSE 5080 5081
ENTRYPOINT ["dotnet", "/app/EquilibriumService.dll"]
