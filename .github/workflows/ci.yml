name: ci
on: [push, pull_request]
permissions:
  contents: read
jobs:
  check:
    name: ${{ matrix.command }}
    runs-on: ubuntu-latest
    timeout-minutes: 90
    strategy:
      fail-fast: false
      matrix:
        # The first takes about a minute. A fork that wants only the specs can drop the second.
        command: [spec/check, .ci/run]
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0 # Both build the commit named in .ci/baseline.
          persist-credentials: false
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
      - if: matrix.command == '.ci/run'
        run: sudo .ci/install-tools
      - run: ${{ matrix.command }}
