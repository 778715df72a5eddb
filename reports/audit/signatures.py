"""Whether a memo's bytes are those that were signed, who signed, and whether they are trusted."""

import io
import re
from collections.abc import Sequence
from typing import Any

from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.diff_analysis import ModificationLevel
from pyhanko.sign.validation import KeyUsageConstraints, SignatureCoverageLevel, validate_pdf_signature
from pyhanko_certvalidator import ValidationContext

from reports.audit.findings import FAILED, NOT_CHECKED, PASSED, Finding
from reports.audit.signing import as_asn1


def check_signatures(content: bytes, trusted: Sequence[Any]) -> tuple[Finding, list[dict[str, Any]], Finding]:
    """Intact, the signers, and trusted."""
    try:
        embedded = PdfFileReader(io.BytesIO(content), strict=False).embedded_signatures
        checked = [_check(content, signature, trusted, signature is embedded[-1]) for signature in embedded]
    except Exception as error:  # a changed byte can break any of the parsers
        return (
            Finding(FAILED, f"the file or a signature is damaged ({error})."),
            [],
            Finding(NOT_CHECKED, "identity was not checked."),
        )
    signers, faults = [signer for signer, _ in checked], [fault for _, fault in checked if fault]
    if len(re.findall(rb"/ByteRange\s*\[", content)) > len(signers):
        faults.append("a signature was removed or hidden")
    if faults:
        intact = Finding(FAILED, "; ".join(dict.fromkeys(faults)) + ".")
    elif signers:
        intact = Finding(PASSED, "no byte has changed since signing, and nothing but signatures was added.")
    else:
        intact = Finding(NOT_CHECKED, "the memo is unsigned, so nothing vouches for its bytes.")
    strangers = [signer["name"] for signer in signers if not signer["trusted"]]
    if not trusted:
        trust = Finding(
            NOT_CHECKED, "identity was not checked. Give the certificates that you trust with --trust."
        )
    elif strangers or not signers:
        trust = Finding(
            FAILED,
            f"not trusted: {', '.join(strangers)}."
            if signers
            else "no trusted signer: the memo is unsigned.",
        )
    else:
        trust = Finding(
            PASSED,
            (
                "every signer's certificate leads to one given with --trust, "
                "at the time of signing. Revocation was not checked."
            ),
        )
    return intact, signers, trust


def _check(content: bytes, signature: Any, trusted: Sequence[Any], last: bool) -> tuple[dict[str, Any], str]:
    # A certificate that has expired since does not undo what it signed.
    context = ValidationContext(
        trust_roots=[as_asn1(c) for c in trusted],
        moment=signature.self_reported_timestamp,
        allow_fetching=False,
    )
    usage = KeyUsageConstraints(key_usage={"digital_signature", "non_repudiation"})
    status = validate_pdf_signature(signature, context, context, key_usage_settings=usage)
    certificate, stamp, when = (
        status.signing_cert,
        status.timestamp_validity,
        signature.self_reported_timestamp,
    )
    signer = {
        "role": signature.field_name,
        "name": certificate.subject.native.get("common_name") or certificate.subject.human_friendly,
        "subject": certificate.subject.human_friendly,
        "issuer": certificate.issuer.human_friendly,
        "self_signed": certificate.self_issued,
        "fingerprint": certificate.sha256.hex(),
        "time": when and when.isoformat(),
        "timestamp": stamp and stamp.timestamp.isoformat(),
        "timestamp_trusted": stamp and bool(trusted) and stamp.trusted,
        "trusted": status.trusted if trusted else None,
    }
    _, gap_start, gap_end, _ = signature.byte_range
    written = content[gap_start:gap_end]
    # The signature's own place in the file is the one part that it cannot cover.
    tidy = _tidy(written)
    if not (status.intact and status.valid and tidy) or (stamp and not (stamp.intact and stamp.valid)):
        return signer, "bytes were changed after signing"
    whole = status.coverage == SignatureCoverageLevel.ENTIRE_FILE
    signed_again = not last and status.modification_level in (
        ModificationLevel.NONE,
        ModificationLevel.LTA_UPDATES,
        ModificationLevel.FORM_FILLING,
    )
    return signer, "" if whole or signed_again else "content was added after signing"


def _tidy(written: bytes) -> bool:
    """Whether the signature is followed by nothing but its padding of zeros."""
    if not re.fullmatch(rb"<(?:[0-9A-Fa-f]{2})+>", written):
        return False
    data = bytes.fromhex(written[1:-1].decode())
    if data[1] == 0x80:  # of indefinite length, as some other signers write it
        return True
    count = data[1] & 0x7F
    return not any(data[2 + count + int.from_bytes(data[2 : 2 + count]) :])
