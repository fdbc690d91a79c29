\name{fit_model}
\alias{fit_model}
\alias{residuals.tslin_fit}
\alias{volatility}
\title{Fit a Null Model}
\description{
Gives estimates with robust standard errors, residuals, fitted values and volatility.
}
\usage{
fit_model(x, model = NULL, xreg = NULL, transform = NULL, period = NULL,
  missing = NULL, rows = NULL, seed = NULL, threads = NULL, plugin = NULL, data = NULL,
  dated_by = NULL, impulse = NULL, report = NULL)
\method{residuals}{tslin_fit}(object, type = c("response", "standardised"),
  standardize = FALSE, ...)
volatility(object, ...)
}
\arguments{
\item{impulse}{Also give the responses to small and large shocks over so many rows.}
\item{report}{An HTML file to write, with charts.}
\item{x}{A numeric vector, \code{ts}, \code{zoo} series, matrix or data frame. Several
  columns give a batch, unless the model takes them jointly. A date column gives the
  dates. \code{NA} and \code{NaN} are missing values. A list of series, or a long data
  frame with a column of names, is a batch too. A fit gives its own series; see
  \link{tslin-package}.}
\item{model}{The null model, such as \code{"ar(2)"} or \code{"arma(1,1)+garch(1,1)"}.
  By default \code{"seasonal"} for a series with a season, else \code{"ar"}.
  \code{compare_models} takes several, or searches if given none.}
\item{xreg}{Regressors of the mean: a vector, matrix or data frame with the rows of
  \code{x}.}
\item{transform}{\code{"log"}, \code{"diff"}, \code{"diff(k)"}, \code{"log-return"} or
  \code{"return"}, or several in turn.}
\item{period}{The period of the seasons, or 1 for none; by default from the frequency
  or the dates.}
\item{missing}{For gaps: \code{"drop"}, \code{"longest"}, \code{"interpolate"} or
  \code{"fill"}.}
\item{dated_by}{\code{"start"} or \code{"end"}: which end of its week or quarter a date stands
  for. Calendar terms such as \code{easter} need it.}
\item{rows}{Consecutive rows to keep, such as \code{10:200}.}
\item{seed}{The seed; by default 1. \code{set.seed} has no effect.}
\item{threads}{By default all cores. Results do not depend on it.}
\item{plugin}{Paths of plug-in jars.}
\item{data}{The series of a fit, if its call no longer finds it.}
\item{object}{A result of \code{fit_model}.}
\item{standardize}{\code{TRUE} is the same as \code{type = "standardised"}.}
\item{type}{Raw residuals, or those divided by the volatility.}
\item{...}{Ignored, with a warning.}
}
\value{
A \code{tslin_fit}. It has \code{summary}, \code{coef}, \code{vcov}, \code{confint},
\code{fitted}, \code{logLik}, \code{nobs}, \code{plot}, \code{\link[=predict.tslin_fit]{predict}},
\code{simulate} and \code{as.data.frame} methods, and broom's \code{tidy}, \code{glance} and
\code{augment}. Standard errors are robust to a changing variance. Residuals, fitted values
and volatility are a \code{ts} or \code{zoo} series if \code{x} was one. Otherwise they are
named by date, or by their row in \code{x}. Several series give a named list of class
\code{tslin_batch}, in which one that failed is its error; \code{summary} has a row for
each.
}
\examples{
fit <- fit_model(log10(lynx), "ar(2)")
summary(fit)
head(residuals(fit))
}
