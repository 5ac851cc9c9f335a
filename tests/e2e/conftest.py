def pytest_configure(config):
    config.addinivalue_line("markers", "slow: long searches, which CI runs on one build only")


def pytest_make_parametrize_id(val, argname):
    """Whole graphs make unreadable test names."""
    return argname if isinstance(val, (str, bytes)) and len(val) > 60 else None


def pytest_terminal_summary(terminalreporter):
    """Names the skipped tests under their reasons. pytest's own list has only line numbers."""
    names = {}
    for report in terminalreporter.stats.get("skipped", []):
        names.setdefault(report.longrepr[2], set()).add(report.nodeid.partition("[")[0])
    for reason, tests in sorted(names.items()):
        terminalreporter.write_line("\n  ".join([reason, *sorted(tests)]))
