# How much of a description the model is shown. It is `letter`, `length` times over, in each of `copies` skills.
short: { letter: a, length: 100 }
at-standard-limit: { letter: a, length: 1024 }
long: { letter: a, length: 3000 }
long-two-byte: { letter: é, length: 3000 }
long-astral: { letter: 𝒶, length: 3000 }
# These get a session each, since they share one allowance.
sixty-skills: { letter: a, length: 900, copies: 60 }
two-hundred-skills: { letter: a, length: 900, copies: 200, twoLines: true }
