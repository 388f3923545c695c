# The compound Poisson distribution by actuar's recursive method. Reads lambda, the tolerance, the number of runs and
# the claim distribution as numbers, and writes the result as JSON.
task <- scan(file("stdin"), quiet = TRUE)
severity <- c(0, task[-(1:3)])
aggregate <- function() {
  actuar::aggregateDist("recursive", model.freq = "poisson", model.sev = severity,
                        lambda = task[1], tol = task[2], maxit = 1e7)
}
probabilities <- diff(aggregate())
ms <- 1000 * median(replicate(task[3], system.time(aggregate())[["elapsed"]]))
cat(sprintf('{"version": "%s", "ms": %f, "points": %d, "first": 0, "probabilities": [%s]}',
            packageVersion("actuar"), ms, length(probabilities),
            paste(sprintf("%.17g", probabilities), collapse = ",")))
