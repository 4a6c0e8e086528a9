# The endemic-epidemic model by surveillance::hhh4. It takes weekly cases, symmetric flows and populations as CSV.
suppressMessages(library(surveillance))
files <- commandArgs(trailingOnly = TRUE)
numbers <- function(file) unname(as.matrix(read.csv(file, header = FALSE)))
cases <- numbers(files[1])
flows <- numbers(files[2])
people <- numbers(files[3])[, 1]
totals <- rowSums(cases)
growth <- matrix(totals / c(1, head(totals, -1)), nrow(cases), ncol(cases))
control <- list(ar = list(f = ~1, offset = growth),
                ne = list(f = ~1, offset = growth, weights = flows / pmax(rowSums(flows), 1e-300)),
                end = list(f = ~1, offset = outer(totals, people / sum(people))), family = "NegBin1")
counts <- sts(cases)
times <- replicate(15, system.time(fit <<- hhh4(counts, control))[["elapsed"]])
cat(sprintf('{"seconds": %f, "log_likelihood": %f}', median(times), fit$loglikelihood))
