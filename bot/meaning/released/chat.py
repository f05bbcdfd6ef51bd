"""The first release's buttons about the chat itself."""

from bot.meaning.chat import Forget, KeepData
from bot.meaning.released.request import FlatRequest


def forget(request: FlatRequest) -> Forget | KeepData:
    if request.topic == "keep":
        return KeepData()
    offered = request.args[0] if request.topic == "yes" and request.args else ""
    return Forget(int(offered) if offered.isdecimal() else None)
