#!/bin/sh
# Runs Maven: the installed one if it is 3.8.7 or newer, else the release pinned in .mvn/maven.properties.
# MVNW_URL replaces the address that the release is downloaded from.
set -eu

project=$(dirname "$0")

installed_is_recent() {
  mvn --batch-mode --version 2>/dev/null |
    grep -Eq 'Apache Maven (3\.8\.([7-9]|[1-9][0-9])|3\.(9|[1-9][0-9])\.|[4-9]\.)'
}

if installed_is_recent; then
  exec mvn "$@"
fi

version=$(sed -n 's/^version=\([0-9.]*\).*/\1/p' "$project/.mvn/maven.properties")
maven="${MAVEN_USER_HOME:-$HOME/.m2}/wrapper/apache-maven-$version"
if [ ! -d "$maven" ]; then
  java="${JAVA_HOME:+$JAVA_HOME/bin/}java"
  if ! command -v "$java" >/dev/null; then
    echo "Cannot find Java. Install JDK 17 or newer, or set JAVA_HOME." >&2
    exit 1
  fi
  "$java" "$project/.mvn/InstallMaven.java" "$project/.mvn/maven.properties" "$maven"
fi
exec sh "$maven/bin/mvn" "$@"
