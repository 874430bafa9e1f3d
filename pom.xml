<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.graft</groupId>
  <artifactId>graft</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <name>Graft</name>
  <description>A Java IDE, and the addin platform it is made of</description>

  <modules>
    <module>platform-core</module>
    <module>project-system/solution</module>
    <module>project-system/maven</module>
    <module>addins/language</module>
    <module>addins/java</module>
    <module>addins/workbench</module>
    <module>addins/editor</module>
    <module>addins/code-assist</module>
    <module>addins/test-runner</module>
    <module>addins/testing</module>
    <module>addins/solution-explorer</module>
    <module>addins/maven-goals</module>
    <module>addins/addin-manager</module>
    <module>addins/code-query</module>
    <module>addins/code-query-ui</module>
    <module>project-system/deploy</module>
    <module>addins/deploy-ui</module>
    <module>addins/code-view</module>
    <module>addins/git</module>
    <module>templates/template-engine</module>
    <module>templates/template-wizard</module>
    <module>templates/shipped-templates</module>
    <module>debugger/debugger-engine</module>
    <module>debugger/debugger-ui</module>
    <module>addins/toolbox</module>
    <module>addins/form-designer</module>
    <module>samples/word-count</module>
    <module>samples/tea-timer</module>
    <!-- Last: it zips what the others have built, and tests that. -->
    <module>branding</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
    <!-- The end-to-end tests take over a display, so they run only when asked for. -->
    <skipITs>true</skipITs>
    <!-- A module that exports an API sets this to false. -->
    <graft.noApi>true</graft.noApi>
    <graft.testOptions/>
    <graft.apiPhase>pre-integration-test</graft.apiPhase>
    <graft.root>${maven.multiModuleProjectDirectory}</graft.root>
    <graft.distribution>${graft.root}/target/graft</graft.distribution>
    <!-- The last that runs on JDK 17. -->
    <graft.formatterVersion>1.28.0</graft.formatterVersion>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.5</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <finalName>${project.artifactId}</finalName>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-antrun-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
          <configuration>
            <compilerArgs>
              <!-- Linking each concatenation at run time costs start-up dearly. -->
              <arg>-XDstringConcat=inline</arg>
            </compilerArgs>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-failsafe-plugin</artifactId>
          <version>3.5.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.4.2</version>
          <configuration>
            <archive>
              <addMavenDescriptor>false</addMavenDescriptor>
              <!-- Stored classes load without being inflated. -->
              <compress>false</compress>
            </archive>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.3.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.4</version>
          <configuration>
            <!-- The exports are those in the manifest of the core. -->
            <argLine>
              -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xss4m -Djava.awt.headless=true ${graft.testOptions}
              --add-opens=java.base/java.net=ALL-UNNAMED
              --add-exports=jdk.compiler/com.sun.tools.javac.api=ALL-UNNAMED
              --add-exports=jdk.compiler/com.sun.tools.javac.code=ALL-UNNAMED
              --add-exports=jdk.compiler/com.sun.tools.javac.file=ALL-UNNAMED
              --add-exports=jdk.compiler/com.sun.tools.javac.main=ALL-UNNAMED
              --add-exports=jdk.compiler/com.sun.tools.javac.parser=ALL-UNNAMED
              --add-exports=jdk.compiler/com.sun.tools.javac.tree=ALL-UNNAMED
              --add-exports=jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED
            </argLine>
            <properties>
              <configurationParameters>
                jqwik.database =
                jqwik.reporting.onlyfailures = true
              </configurationParameters>
            </properties>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <!-- After "package", which is all that ./graft waits for, and before "install". -->
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
        <version>3.3.1</version>
        <configuration>
          <skipSource>${graft.noApi}</skipSource>
        </configuration>
        <executions>
          <execution>
            <phase>${graft.apiPhase}</phase>
            <goals><goal>jar-no-fork</goal></goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <version>3.12.0</version>
        <configuration>
          <skip>${graft.noApi}</skip>
          <sourceFileIncludes>
            <include>**/api/*.java</include>
            <include>**/testing/*.java</include>
          </sourceFileIncludes>
          <additionalOptions>-sourcepath "${project.build.sourceDirectory}"</additionalOptions>
          <doclint>all,-missing</doclint>
          <detectOfflineLinks>false</detectOfflineLinks>
          <quiet>true</quiet>
        </configuration>
        <executions>
          <execution>
            <phase>${graft.apiPhase}</phase>
            <goals><goal>jar</goal></goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- A module with src/main/addin is an addin, and puts itself into the distribution:
         that folder's files, its own jar, and under lib/ whatever is not "provided". -->
    <profile>
      <id>addin</id>
      <activation>
        <file><exists>${basedir}/src/main/addin</exists></file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>addin-folder</id>
                <phase>package</phase>
                <goals><goal>run</goal></goals>
                <configuration>
                  <target>
                    <basename property="addin.name" file="${project.basedir}"/>
                    <property name="addin.folder" value="${graft.distribution}/addins/${addin.name}"/>
                    <delete dir="${addin.folder}"/>
                    <copy todir="${addin.folder}">
                      <fileset dir="${project.basedir}/src/main/addin"/>
                      <fileset dir="${project.build.directory}" includes="${project.build.finalName}.jar"/>
                    </copy>
                    <copy todir="${addin.folder}/lib" flatten="true">
                      <restrict>
                        <path refid="maven.runtime.classpath"/>
                        <name name="*.jar"/>
                      </restrict>
                    </copy>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <profile>
      <id>chosen-end-to-end-tests</id>
      <activation>
        <property><name>it.test</name></property>
      </activation>
      <properties>
        <graft.apiPhase>none</graft.apiPhase>
        <skipITs>false</skipITs>
      </properties>
    </profile>

    <!-- What ./check adds to the build: format, style, lint and nullness. -->
    <profile>
      <id>checks</id>
      <properties>
        <skipITs>false</skipITs>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.11.0</version>
            <configuration>
              <java>
                <includes>
                  <include>src/*/java/**/*.java</include>
                  <include>benchmarks/*.java</include>
                </includes>
                <googleJavaFormat><version>${graft.formatterVersion}</version></googleJavaFormat>
              </java>
            </configuration>
            <executions>
              <execution>
                <phase>validate</phase>
                <goals><goal>check</goal></goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <version>3.6.0</version>
            <dependencies>
              <dependency>
                <groupId>com.puppycrawl.tools</groupId>
                <artifactId>checkstyle</artifactId>
                <version>12.3.1</version>
              </dependency>
            </dependencies>
            <configuration>
              <configLocation>${graft.root}/config/checkstyle.xml</configLocation>
              <includeTestSourceDirectory>true</includeTestSourceDirectory>
              <includeResources>false</includeResources>
              <includeTestResources>false</includeTestResources>
            </configuration>
            <executions>
              <execution>
                <phase>validate</phase>
                <goals><goal>check</goal></goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-Xlint:all</arg>
                    <arg>-Werror</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>-Xplugin:ErrorProne -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=dev.graft</arg>
                  </compilerArgs>
                  <annotationProcessorPaths>
                    <path>
                      <groupId>com.google.errorprone</groupId>
                      <artifactId>error_prone_core</artifactId>
                      <version>2.42.0</version>
                    </path>
                    <path>
                      <groupId>com.uber.nullaway</groupId>
                      <artifactId>nullaway</artifactId>
                      <version>0.14.4</version>
                    </path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Spotless refuses an older formatter on JDK 25. -->
    <profile>
      <id>jdk25</id>
      <activation><jdk>[25,)</jdk></activation>
      <properties>
        <graft.formatterVersion>1.30.0</graft.formatterVersion>
      </properties>
    </profile>
  </profiles>
</project>
