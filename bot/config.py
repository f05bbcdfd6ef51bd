"""The settings of `taqwim run`. Each is read from the environment variable TAQWIM_<NAME>; an empty one is unset."""

import hashlib
import re
from typing import Annotated, Literal
from urllib.parse import urlsplit

from pydantic import Field, SecretStr, ValidationError, ValidationInfo, field_validator
from pydantic_settings import BaseSettings, NoDecode, SettingsConfigDict

from bot import paths
from bot.network import Route, read_proxy, route_to
from bot.starts.address import Feed, read_feeds

DEFAULT_METRICS_PORT = 9464


class SettingsError(Exception):
    """One line for the operator. It names the variable, and never repeats its value."""


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="TAQWIM_", env_ignore_empty=True, frozen=True)

    token: SecretStr = Field(description="The bot's token, from @BotFather. Required.")
    database_url: str = Field(
        default_factory=paths.database_url,
        repr=False,
        description="sqlite:///PATH or postgresql://... By default, taqwim.db in the user's data folder.",
    )
    api_url: str = Field(
        default="https://api.telegram.org",
        description="The Bot API server. Requests go to URL/bot<token>/<method>.",
    )
    proxy: SecretStr | None = Field(
        default=None,
        description="An http://, socks5:// or socks5h:// proxy for every request. "
        "Unset, HTTPS_PROXY, ALL_PROXY and NO_PROXY apply.",
    )
    operators: Annotated[frozenset[int], NoDecode] = Field(
        default=frozenset(), description="Comma-separated Telegram user ids that may record an authority's word."
    )
    month_feeds: Annotated[tuple[Feed, ...], NoDecode] = Field(
        default=(),
        description="Comma-separated feeds of announced month starts, the most trusted first: the URL of a CSV as "
        "`taqwim months export` writes it, or COUNTRY=URL for the JSON of Pakistan's public record.",
    )
    paid_broadcast: bool = Field(
        default=False,
        description="Send notifications at up to 1,000 a second. Telegram charges Stars for those beyond 30 a second.",
    )
    webhook_url: str | None = Field(
        default=None,
        description="The public HTTPS address to which Telegram posts updates. Unset, the bot polls instead.",
    )
    webhook_secret: SecretStr | None = Field(
        default=None,
        description="What Telegram must send in its secret header: 1 to 256 of A-Z a-z 0-9 _ -. "
        "By default it is derived from the token, so every process of one bot agrees on it.",
    )
    webhook_host: str = Field(default="127.0.0.1", description="Where the webhook listens, in plain HTTP, on any path.")
    webhook_port: int = Field(default=8080, ge=1, le=65535, description="The port that your HTTPS proxy forwards to.")
    metrics_host: str = Field(default="127.0.0.1", description="Where /health and /metrics listen.")
    metrics_port: int | None = Field(
        default=None,
        ge=0,
        le=65535,
        description=f"Their port, or 0 for none. Unset, it is {DEFAULT_METRICS_PORT}, and the bot runs without them "
        "if that is taken. A port that is set must be free.",
    )
    log_level: Literal["DEBUG", "INFO", "WARNING", "ERROR"] = Field(
        default="INFO", description="No level logs the token, message text or coordinates."
    )

    @property
    def secret_header(self) -> str:
        if self.webhook_secret:
            return self.webhook_secret.get_secret_value()
        return hashlib.sha256(b"taqwim webhook " + self.token.get_secret_value().encode()).hexdigest()

    def route_to(self, url: str) -> Route:
        """Raises `SettingsError` for a proxy of the environment's that cannot be used."""
        try:
            return route_to(url, self.proxy.get_secret_value() if self.proxy else None)
        except ValueError as error:
            raise SettingsError(f"{error}.") from None

    @field_validator("proxy", mode="before")
    @classmethod
    def _proxy_address(cls, value: str | None) -> str | None:
        return read_proxy(value).geturl() if value and value.strip() else None

    @field_validator("token", "webhook_secret", mode="before")
    @classmethod
    def _plain_secret(cls, value: str | None, info: ValidationInfo) -> str | None:
        if value is None:
            return None
        if info.field_name == "token" and not re.fullmatch(r"[A-Za-z0-9:_-]+", value.strip()):
            raise ValueError("expected the token alone, as @BotFather gave it")
        if info.field_name == "webhook_secret" and not re.fullmatch(r"[A-Za-z0-9_-]{1,256}", value.strip()):
            raise ValueError("expected 1 to 256 of A-Z, a-z, 0-9, _ and -")
        return value.strip()

    @field_validator("api_url", "webhook_url")
    @classmethod
    def _web_address(cls, value: str | None, info: ValidationInfo) -> str | None:
        if value is None:
            return None
        try:
            url = urlsplit(value.strip())
            is_valid = url.scheme in ("http", "https") and url.hostname and url.port != 0
        except ValueError:
            is_valid = False
        if not is_valid:
            raise ValueError("expected an address that begins with https:// or http://")
        return value.strip().rstrip("/") if info.field_name == "api_url" else value.strip()

    @field_validator("operators", mode="before")
    @classmethod
    def _user_ids(cls, value: object) -> object:
        if not isinstance(value, str):
            return value
        ids = value.replace(",", " ").split()
        if not all(user_id.isdecimal() for user_id in ids):
            raise ValueError("expected numeric Telegram user ids, separated by commas")
        return frozenset(map(int, ids))

    @field_validator("month_feeds", mode="before")
    @classmethod
    def _feeds(cls, value: object) -> object:
        return read_feeds(value) if isinstance(value, str) else value

    @field_validator("log_level", mode="before")
    @classmethod
    def _any_case(cls, value: str) -> str:
        return value.strip().upper()


def load_settings() -> Settings:
    try:
        settings = Settings()  # type: ignore[call-arg]  # the token comes from the environment
    except ValidationError as invalid:
        error = invalid.errors()[0]
    else:
        settings.route_to(settings.api_url)
        return settings
    name = f"TAQWIM_{error['loc'][0]}".upper()
    if error["type"] == "missing":
        raise SettingsError(f"{name} is not set. Send /newbot to @BotFather on Telegram to get a token.")
    raise SettingsError(f"{name} is not valid: {error['msg'].removeprefix('Value error, ')}.")
