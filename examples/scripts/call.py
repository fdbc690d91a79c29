"""The manual's calls from Python."""

import pandas
import tslin

data = pandas.read_csv("examples/data/air-passengers.csv", index_col=0, parse_dates=True)
answer = tslin.diagnose(data)
print(answer)
print(answer.forecast(12))
print(tslin.evaluate(data))

x = tslin.simulate("M8", 300)  # a smooth-transition autoregression
result = tslin.test(x, stat=["q12", "tsay"], replicates=199)
print(result.verdict.p, result.verdict.summary)

fit = tslin.fit(x, "ar(2)")
print(fit.summary(), fit.forecast(5))


def skew(series, residuals):
    return sum(e ** 3 for e in residuals)


tslin.test(x, stat=["q12", {"skew": tslin.two_sided(skew)}], calibrate="bootstrap")
