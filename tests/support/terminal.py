"""Runs the program on a pseudo-terminal, as a person at a keyboard would."""
import fcntl
import os
import pathlib
import pty
import re
import select
import struct
import termios

from harness import PATIENCE, ProgramTest, wait_until


class Terminal:
    def __init__(self, test: ProgramTest, *arguments: str) -> None:
        self.master, slave = pty.openpty()
        fcntl.ioctl(slave, termios.TIOCSWINSZ, struct.pack("4H", 50, 200, 0, 0))
        test.addCleanup(os.close, self.master)
        self.process = test.start(
            *arguments, stdin=slave, stdout=slave, stderr=slave, start_new_session=True,
            preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0),
            env={**os.environ, "TERM": "xterm", "NO_COLOR": "1", "HOME": str(test.folder)})
        os.close(slave)
        self.unread = b""

    def read_more(self) -> bool:
        if not select.select([self.master], [], [], PATIENCE / 4)[0]:
            raise TimeoutError(f"the screen stays at {self.unread!r}")
        try:
            self.unread += os.read(self.master, 65536)
        except OSError:
            return False
        return True

    def until(self, pattern: str) -> str:
        """What appears on the screen, up to the first match."""
        while not (found := re.search(pattern.encode(), self.unread)):
            if not self.read_more():
                raise EOFError(f"the program ended after {self.unread!r}")
        text, self.unread = self.unread[:found.end()], self.unread[found.end():]
        return text.decode().replace("\r\n", "\n")

    def echoes(self) -> bool:
        return bool(termios.tcgetattr(self.master)[3] & termios.ECHO)

    def waits(self) -> bool:
        return ") S " in pathlib.Path(f"/proc/{self.process.pid}/stat").read_text()

    def press(self, keys: str) -> None:
        """Type once the line editor has taken the terminal over."""
        wait_until(lambda: not self.echoes() and self.waits())
        os.write(self.master, keys.encode())

    def enter(self, line: str, prompt: str = "> ") -> str:
        """Type a line, and give the reply."""
        self.press(line + "\r")
        return self.until(rf"\n{re.escape(prompt)}").partition("\n")[2]

    def finish(self) -> tuple[int, str]:
        while self.read_more():
            pass
        return self.process.wait(), self.unread.decode()
