import subprocess
import sys


def self_test(sabotage=""):
    program = f"import immunogap, sys; {sabotage}\nfrom immunogap_app.cli.main import main\n"
    command = [sys.executable, "-c", program + "sys.exit(main(['self-test']))"]
    return subprocess.run(command, capture_output=True, text=True, timeout=280, check=False)


def test_a_broken_installation_fails_it():
    """The passing case runs in .ci/run, on the built bundle."""
    done = self_test("immunogap.Run.step = None")
    assert done.returncode == 1
    assert "en load: ok\nen step: FAILED" in done.stdout
