"""The manual's calls from Python."""

import tslin

x = tslin.simulate("M8", 300)
result = tslin.test(x, stat=["q12", "tsay"], replicates=199)
print(result.verdict.p, result.verdict.summary)


def skew(series, residuals):
    return sum(e ** 3 for e in residuals)


tslin.test(x, stat=["q12", {"skew": tslin.two_sided(skew)}], calibrate="bootstrap")

print(tslin.test(tslin.simulate("M8", 300)).verdict.summary)
