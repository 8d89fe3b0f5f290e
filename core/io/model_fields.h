// The keys of the model file, by topic.
#pragma once

#include "core/io/fields.h"
#include "core/model/model.h"

namespace tesoura {

void describeSettings(Fields& fields, Model& model);
void describeStructure(Fields& fields, Model& model);
void describeLoading(Fields& fields, Model& model);

} // namespace tesoura
