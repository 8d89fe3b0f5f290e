#include "app/cli/deliverable.h"

#include "core/base/files.h"
#include "core/drawing/schedules.h"
#include "core/io/json_writer.h"

namespace tesoura::cli {

Exit reportDeliverable(const Call& call, const design::Design& design)
{
    const bool passes = design.status() == design::Status::Passes;
    if (call.json()) {
        JsonWriter json;
        call.print(
            json.beginObject().key("file").string(utf8(call.output())).key("passes").boolean(passes).end().text());
    } else {
        call.print(msg("Wrote {0}", utf8(call.output())));
    }
    if (design.results.mechanism) {
        call.warn(design.results.mechanism->description);
    }
    if (!passes) {
        call.warn(drawing::verdictOf(design));
    }
    return passes ? Exit::Done : Exit::Fails;
}

} // namespace tesoura::cli
