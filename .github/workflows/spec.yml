# Checks the specs alone, in about a minute. A fork can keep this as it is.
name: spec
on: [push, pull_request]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0 # The check builds the commit named in .ci/baseline.
      - uses: actions/setup-java@v6
        with: { distribution: temurin, java-version: 25, cache: maven }
      - uses: actions/setup-node@v7
        with: { node-version: 26 }
      - name: Install Maven 3.10
        working-directory: ${{ runner.temp }}
        run: |
          mvn -B -q dependency:copy -Dartifact=org.apache.maven:apache-maven:3.10.3:tar.gz:bin -DoutputDirectory=.
          tar -xzf apache-maven-3.10.3-bin.tar.gz
          echo "$PWD/apache-maven-3.10.3/bin" >>"$GITHUB_PATH"
      - run: spec/check
