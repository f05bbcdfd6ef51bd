"""When a process may make its next request.

Rates are about time that really passes, so all of this goes by the event loop's monotonic time and not the bot's clock.
"""

from bot.notify.pacing.limits import FREE, PAID_BROADCAST, UNLIMITED, Limits
from bot.notify.pacing.pacer import Pacer, Turn

__all__ = ["FREE", "PAID_BROADCAST", "UNLIMITED", "Limits", "Pacer", "Turn"]
