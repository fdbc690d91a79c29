#!/bin/sh
# The studies behind the sizes and powers in the manual. Usage: simulations.sh NAME [study options]
set -eu
name=${1:-}
[ $# -gt 0 ] && shift
tslin=${TSLIN:-$(dirname "$0")/../tslin}
noises='normal,t(5),gamma(4)'

case $name in
  verdict-size)
    "$tslin" study --process M1..M5 --noise "$noises" --length 200 --runs 2000 \
      --calibrate bootstrap --replicates 19 --no-checks "$@"
    ;;
  verdict-power)
    "$tslin" study --process M6..M18,H1..H10,U1..U10,W1..W4,V1..V10 --length 200 --runs 500 \
      --calibrate bootstrap --replicates 199 "$@"
    ;;
  unseen)
    for tests in '--battery standard-3' '--battery standard-2' \
      '--stat q12,q21,q22,keenan,tsay,tsay(order=2),star,terasvirta,terasvirta(order=2),terasvirta(order=3),white,threshold,engle-arch,bds'; do
      # shellcheck disable=SC2086
      "$tslin" study --process X1..X12 --length 200 --runs 2000 --warp-speed --calibrate bootstrap \
        --no-checks $tests "$@"
    done
    ;;
  garch-size)
    for process in A6 gjr; do
      "$tslin" study --process "$process" --model "$(echo "$process" | sed s/A6/garch/)" --noise "$noises" --length 200 --runs 1000 \
        --calibrate bootstrap --replicates 19 --no-checks "$@"
    done
    ;;
  diagnose)
    while read -r processes length noise; do
      "$tslin" study --diagnose --process "$processes" --length "$length" --noise "$noise" --runs 100 \
        --calibrate bootstrap --replicates 'auto(79)' "$@"
    done <<CELLS
R1..R15 240 normal
Y1..Y5 240 $noises
M1..M18 200 normal
X1..X12 200 normal
L1..L16 300 normal
L17..L20 200 normal
L21..L24 480 normal
CELLS
    ;;
  sequential)
    for alpha in 0.05 0.01; do
      "$tslin" study --process M1..M5 --length 200 --runs 1000 --calibrate bootstrap --battery standard-3 \
        --replicates auto --alpha $alpha --no-checks "$@"
    done
    ;;
  discoveries)
    # Panels of 900 linear series and 100 nonlinear ones, whose names begin with M1 to M5 or with M7 and up.
    work=$(mktemp -d)
    for seed in ${SEEDS:-1 2 3 4 5}; do
      for part in M1:180 M2:180 M3:180 M4:180 M5:180 M7:25 M8:25 M12:25 M17:25; do
        "$tslin" simulate --quiet --process "${part%:*}" --count "${part#*:}" --length 200 --seed "$seed" >"$work/${part%:*}"
      done
      paste -d, "$work"/M* | "$tslin" diagnose - --all-columns --seed "$seed" --format json --quiet "$@" |
        awk '/"name" ?:/ { linear = /"M[1-5]_/ } /"q" ?:/ { q = $NF + 0 }
          /"firm" ?: true/ && q <= 0.05 { found++; wrong += linear }
          END { printf "%d discoveries, of which %d are false\n", found, wrong }'
    done
    rm -r "$work"
    ;;
  checks)
    ar='arima(ar1=0.5)'
    "$tslin" study --process "$ar+outliers(size=4),$ar+outliers(size=6),$ar+outliers(count=3,size=5)" \
      --process "$ar+shift(size=4),$ar+variance-break,R4,R5,R7,R13" --length 200 --runs 300 \
      --calibrate bootstrap --replicates 19 "$@"
    ;;
  findings)
    for pair in 'M13 normal' 'M12 normal' 'ar-gjr gamma(4)' 'M14 normal' 'M7 normal' 'M8 normal' \
      'M10 normal' 'M16 normal' 'M17 normal'; do
      "$tslin" simulate --quiet --process "${pair% *}" --noise "${pair#* }" --length 200 --count 400 |
        "$tslin" test - --all-columns --model ar --calibrate bootstrap --replicates 99 --no-checks \
          --format json --quiet "$@" |
        awk -v name="$pair" '/"findings"/ { mean += /nonlinear-mean/; variance += /changing-variance/; n++ }
          END { printf "%s: nonlinear mean %.3f, changing variance %.3f\n", name, mean / n, variance / n }'
    done
    ;;
  terms)
    ar='arima(ar1=0.5)'
    while read -r process model; do
      "$tslin" study --process "$process" --model "$model" --length 240 --runs 1000 --calibrate bootstrap \
        --replicates 19 --no-checks --format csv --quiet "$@" | grep ',verdict,'
    done <<CELLS
$ar+decay ar(1)+decay(at=121)
$ar+bend ar(1)+bend(at=121)
airline+trading-days(size=0.1) arima(0,1,1)+seasonal(0,1,1)+trading-days
$ar+trading-days+leap-year+easter ar(1)+trading-days(each=true)+leap-year+easter
$ar+fourier(2,period=18.3) ar(1)+fourier(2,period=18.3)
$ar+seasonal-means(by=weekday) ar(1)+seasonal-means(by=weekday)
$ar+seasonal-means(by=hour) ar(1)+seasonal-means(by=hour)
arima(ar1=0.5,ar3=-0.3) arima(3,0,0)+fix(ar2=0,mean=0)
$ar+variance-shift ar(1)+variance-shift(at=121)
$ar+variance-trend ar(1)+variance-trend
$ar+variance-season ar(1)+variance-season
$ar+variance-season ar(1)+variance-season(harmonics=1)
$ar+variance-season(by=weekday) ar(1)+variance-season(by=weekday)
A6+variance-shift garch(1,1)+variance-shift(at=121)
setar+pattern(period=4) setar(1,delay=1)+seasonal-means
setar+pattern setar(1,delay=1)+seasonal-means
lstar+trend(0.02) lstar(1,delay=1)+trend
CELLS
    ;;
  seasons)
    processes=
    for s in 4 12; do
      processes="$processes,arima(ar1=0.5)+pattern(period=$s),arima(ar1=0.5,sar1=0.6,period=$s)"
      processes="$processes,airline(period=$s),M7+pattern(period=$s)"
    done
    "$tslin" study --process "${processes#,}" --length 144,240 --runs 1000 \
      --calibrate bootstrap --replicates 19 --no-checks "$@"
    ;;
  volatility)
    for model in gjr egarch aparch 'gjr(dist=t)' 'gjr(dist=skew-t)' 'gjr(dist=ged)'; do
      for tests in '--calibrate bootstrap' '--stat c21 --calibrate corrected'; do
        # shellcheck disable=SC2086
        "$tslin" study --process "${model%(*}" --model "$model" --noise 'normal,t(6),gamma(4)' \
          --length 300 --runs 500 --warp-speed --no-checks $tests "$@"
      done
    done
    ;;
  vectors)
    "$tslin" study --process 'var(k=2),var(k=5)' --model 'var(1)' --noise 'normal,gamma(4)' \
      --length 200 --runs 2000 --replicates 39 "$@"
    ;;
  single-tests)
    "$tslin" study --process M6..M18,V1..V10 --length 200 --runs 1000 --calibrate bootstrap \
      --no-checks --warp-speed --stat 'q12,q21,q22,keenan,tsay,tsay(order=2),star,terasvirta,white,threshold' \
      --stat 'terasvirta(order=2),terasvirta(order=3),engle-arch,bds,bds(dimension=3)' \
      --stat 'q22(transform=rank),pena-rodriguez(power=2),bispectral-linearity' "$@"
    ;;
  mixed)
    for pair in 'A1 ar(1)' 'A2 ar(2)' 'A3 arma(0,1)' 'A4 arma(2,1)' 'A5 arma(1,1)' 'A6 garch(1,1)' \
      'A7 arma(1,0)+garch(1,0)' 'A8 arma(1,0)+garch(1,1)'; do
      "$tslin" study --process "${pair% *}" --model "${pair#* }" --noise 'normal,t(10),gamma(4)' \
        --length 300 --lags 5 --runs 5000 --stat c12,c21,li-mak --calibrate corrected "$@"
    done
    ;;
  calibrators)
    "$tslin" study --process M1,M3 --noise 'normal,gamma(1)' --length 250 --runs 1000 --replicates 39 \
      --stat q12,q22,bispectral-linearity --calibrate 'bootstrap,sieve,lpb,tft,surrogate' \
      --calibrate 'surrogate(kind=aaft),surrogate(kind=iaaft),subsampling,subsampling(centered=true)' "$@"
    ;;
  sizes)
    # Rewrites the figures that warnings quote, and their table. Takes only a number of threads.
    cd "$(dirname "$0")/.."
    mvn -q -B -Dquick -Dmaven.test.skip -pl benchmarks -am package
    java -cp benchmarks/target/benchmarks.jar org.tslin.benchmarks.MeasureSizes . "$@"
    ;;
  *)
    echo "give one of: verdict-size verdict-power diagnose sequential discoveries unseen garch-size checks findings terms seasons volatility vectors single-tests mixed calibrators sizes" >&2
    exit 2
    ;;
esac
