<y><title>Scripted</title><script>it.name = "ran";</script></y>
