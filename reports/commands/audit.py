"""sign, verify, keygen and diff."""

from pathlib import Path

import click

from reports.commands import common


@click.command()
@click.argument("memo", type=common.FILE)
@click.option(
    "--key", type=common.FILE, required=True, help="A PKCS#12 file, or a private key in PEM or DER."
)
@click.option("--cert", type=common.FILE, help="The certificate, if the key file does not hold it.")
@click.option("-o", "--output", type=common.FILE, help="The default is to sign in place.")
@click.option(
    "--role",
    type=click.Choice(("author", "checker")),
    help="The box to sign in. The default is the first free one.",
)
@click.option("--timestamp", metavar="URL", help="An RFC 3161 timestamp server.")
def sign(
    memo: Path, key: Path, cert: Path | None, output: Path | None, role: str | None, timestamp: str | None
) -> None:
    """Sign a PDF memo. The passphrase comes from a prompt, or from CARTELA_PASSPHRASE."""
    from reports.audit.keys import load_identity
    from reports.audit.signing import sign_memo

    common.refuse_overwriting(output or memo, *filter(None, (key, cert)))
    identity = load_identity(key, cert)
    signed_as = sign_memo(memo, output or memo, identity, role, timestamp)
    click.echo(f"{output or memo}: signed by {identity.name}, as {signed_as}")


@click.command()
@click.argument("memo", type=common.FILE)
@click.option(
    "--trust",
    type=common.FILE,
    multiple=True,
    help="Certificates of trusted signers or authorities, in PEM or DER.",
)
@common.json_option
def verify(memo: Path, trust: tuple[Path, ...], as_json: bool) -> None:
    """Check a memo's signatures, solve its model again, and compare its pages."""
    from reports.audit.verifying import verify_memo

    report = verify_memo(memo, trust)
    if as_json:
        common.print_json(report.as_dict())
    else:
        click.echo("\n".join(report.lines()))
    click.get_current_context().exit(int(not report.ok))


@click.command()
@click.argument("name")
@click.option("-o", "--output", type=common.FILE, default="trial-key.p12", show_default=True)
def keygen(name: str, output: Path) -> None:
    """Make a self-signed key in NAME, for a first try. It proves no identity."""
    from reports.audit.keys import make_trial_key

    certificate = make_trial_key(name, output)
    click.echo(
        f"{output}: a self-signed key, for trials only; "
        f"it proves no identity.\n{certificate}: its certificate, for --trust."
    )


@click.command()
@click.argument("old", type=common.FILE)
@click.argument("new", type=common.FILE)
@common.json_option
def diff(old: Path, new: Path, as_json: bool) -> None:
    """Say which inputs changed, and which governing results moved, between two models or memos."""
    from reports.audit.differences import differences, lines

    found = differences(old, new)
    if as_json:
        common.print_json(found)
    else:
        click.echo("\n".join(lines(found)))
