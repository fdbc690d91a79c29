#!/bin/sh
# Times tslin, R and statsmodels on the same series, and prints the ratios.
# Needs Debian's r-cran-tseries, r-cran-fgarch and python3-statsmodels.
set -eu
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

mvn -q -B -Dquick -Dmaven.test.skip -pl benchmarks -am package >&2
./tslin simulate --quiet --length 1000 --process M2 >"$work/ar.csv"
./tslin simulate --quiet --length 1000 --process M5 >"$work/arma.csv"
./tslin simulate --quiet --length 1000 --process 'arma-garch(omega=0.1,alpha1=0.1,beta1=0.8)' >"$work/garch.csv"
./tslin simulate --quiet --length 1000 --process gjr --noise 't(6)' >"$work/gjr.csv"
./tslin read --quiet examples/data/air-passengers.csv --transform log --format csv >"$work/airline.csv"

export OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1
java -cp benchmarks/target/benchmarks.jar org.tslin.benchmarks.Timing "$work" >"$work/tslin"
Rscript benchmarks/peers.R "$work" >"$work/R"
"${PYTHON:-/usr/bin/python3}" benchmarks/peers.py "$work" >"$work/statsmodels"

cd "$work"
awk '
  FILENAME == "tslin" { ours[$1] = $2; next }
  FNR == 1 { printf "\nagainst %s (microseconds a replicate: theirs, ours, ratio)\n", FILENAME }
  { mine = ours[$1 == "fGarch" ? "garch" : $1]; printf "  %-7s %9.0f %7.1f %7.0f\n", $1, $2, mine, $2 / mine }
  END {
    print "\ntwo threads against one"
    count = split("ar arma garch busy", names)
    for (i = 1; i <= count; i++) printf "  %-7s %.2f\n", names[i], ours[names[i] "-gain"]
  }
' tslin R statsmodels
