<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.graft</groupId>
    <artifactId>graft</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>graft-branding</artifactId>
  <description>The name, look and welcome page; the launchers, the zip and the end-to-end tests</description>

  <dependencies>
    <dependency>
      <groupId>dev.graft</groupId>
      <artifactId>graft-core</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.graft</groupId>
      <artifactId>graft-workbench</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.20</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <!-- This module is the last one, so every addin is in place by now. -->
          <execution>
            <id>distribution</id>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <copy todir="${graft.distribution}" overwrite="true">
                  <fileset dir="${project.basedir}/src/main/dist"/>
                  <fileset dir="${graft.root}" includes="README.md, LICENSE, THIRD-PARTY.md, docs/**, samples/**"
                           excludes="**/target/**, **/classes/**, **/pom.xml"/>
                </copy>
                <property name="scripts" value="bin/graft, setup/install, setup/make-image"/>
                <chmod dir="${graft.distribution}" includes="${scripts}" perm="a+x"/>
                <tstamp><format property="build.id" pattern="yyyyMMddHHmmssSSS"/></tstamp>
                <echo file="${graft.distribution}/lib/build-id" message="${build.id}${line.separator}"/>
                <delete file="${graft.root}/target/graft-${project.version}.zip"/>
                <zip destfile="${graft.root}/target/graft-${project.version}.zip">
                  <zipfileset dir="${graft.distribution}" prefix="graft-${project.version}" excludes="${scripts}"/>
                  <zipfileset dir="${graft.distribution}" prefix="graft-${project.version}" includes="${scripts}" filemode="755"/>
                </zip>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
          <systemPropertyVariables>
            <graft.fork>${surefire.forkNumber}</graft.fork>
            <graft.distribution>${graft.distribution}</graft.distribution>
            <graft.zip>${graft.root}/target/graft-${project.version}.zip</graft.zip>
          </systemPropertyVariables>
          <properties>
            <configurationParameters>
              jqwik.database =
            </configurationParameters>
          </properties>
        </configuration>
        <executions>
          <execution>
            <goals><goal>integration-test</goal><goal>verify</goal></goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Two tests at a time, on the displays PREFIX1 and PREFIX2 that ./check has started. -->
    <profile>
      <id>two-displays</id>
      <activation>
        <property><name>graft.displays</name></property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <configuration>
              <forkCount>2</forkCount>
              <environmentVariables>
                <DISPLAY>${graft.displays}${surefire.forkNumber}</DISPLAY>
              </environmentVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
