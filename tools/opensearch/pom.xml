<?xml version="1.0" encoding="UTF-8"?>
<!-- Only a list of what the test cluster's nodes need; ./run has Maven fetch it. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>oaiscout</groupId>
  <artifactId>test-cluster</artifactId>
  <version>1</version>
  <properties>
    <!-- 2.19 runs on Java 17; 3.x needs Java 21. -->
    <opensearch.version>2.19.6</opensearch.version>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.opensearch</groupId>
      <artifactId>opensearch</artifactId>
      <version>${opensearch.version}</version>
    </dependency>
    <dependency>
      <groupId>org.opensearch.plugin</groupId>
      <artifactId>transport-netty4-client</artifactId>
      <version>${opensearch.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.logging.log4j</groupId>
      <artifactId>log4j-core</artifactId>
      <!-- The version of the log4j-api that OpenSearch brings. -->
      <version>2.25.4</version>
    </dependency>
  </dependencies>
</project>
