# Installed for bash-completion, which loads it when `menger` is first completed.
eval "$(menger completion)"
