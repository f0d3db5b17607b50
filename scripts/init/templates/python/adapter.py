# {{about}}
import json
import math
import os
import sys
import traceback

# {{code}}


# The rest of this file speaks the protocol, and needs no change.


def reply_line(request):
    """The reply as JSON. An exception, a NaN or an infinity becomes an error, and the run goes on."""
    if "seq" not in request:
        return json.dumps({"protocol": 1, **GREETING})
    seq = int(request["seq"])
    try:
        reply = {**answer(request), "seq": seq}
        return json.dumps(reply, allow_nan=False, default=plain_value)
    except Exception as error:
        traceback.print_exc()
        return json.dumps({"seq": seq, "error": f"{type(error).__name__}: {error}"})


def plain_value(value):
    """Lets a reply hold the arrays and numbers of NumPy, and fractions."""
    return value.tolist() if hasattr(value, "tolist") else float(value)


def main():
    # Standard output is for replies alone, so whatever your code prints is sent to standard error.
    replies = os.fdopen(os.dup(1), "w")
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    # Python otherwise refuses to read an integer of more than 4,300 digits.
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)
    for line in sys.stdin:
        if line.strip():
            # Every JSON number of a request stands for a double, even one without a decimal point.
            print(reply_line(json.loads(line, parse_int=float)), file=replies, flush=True)


if __name__ == "__main__":
    main()
