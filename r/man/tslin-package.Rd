\name{tslin-package}
\alias{tslin-package}
\alias{tslin}
\docType{package}
\title{Tests of Linearity for Time Series}
\description{
Start with \code{\link{diagnose}}, which takes a raw series to one answer.
\code{\link{linearity_test}} composes a test from a null model, statistics and calibrators,
and \code{\link{tslin_parts}} lists those parts. \code{\link{fit_model}} fits and forecasts,
and \code{\link{compare_models}} chooses among models. \code{\link{simulate_process}} and
\code{\link{run_study}} measure size and power.
}
\section{Fits in place of a series}{
The functions take tslin's own fits, and those of \code{arima}, \code{ar}, \code{lm},
\code{forecast::Arima}, \code{forecast::auto.arima}, \code{forecast::tslm},
\code{tseries::garch} and \code{fGarch::garchFit}. The same model is then fitted to the data
and to each replicate.

Any other fit, such as one from \code{forecast::ets}, is tested through its residuals, with a
warning. The bootstrap then ignores that the model was estimated, so tests of autocorrelation
reject too rarely. A fit without data or residuals gives an error of class
\code{tslin_unsupported}.
}
\examples{
diagnose(Nile, replicates = 99)
}
\keyword{package}
