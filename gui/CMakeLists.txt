find_package(Qt6 6.4 REQUIRED COMPONENTS Gui Widgets Svg Charts PrintSupport OpenGLWidgets GLOBAL)

# Painting has no widgets, so that the command line can make PDFs.
file(GLOB_RECURSE paint_sources CONFIGURE_DEPENDS paint/*.cpp)
add_library(tesoura-paint STATIC ${paint_sources})
target_link_libraries(tesoura-paint PUBLIC tesoura-core Qt6::Gui)
target_compile_definitions(tesoura-paint PUBLIC QT_NO_KEYWORDS)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(REMOVE_ITEM sources ${paint_sources})
add_library(tesoura-gui STATIC ${sources})
# Without the headers as dependencies, CMake 3.25 does not run moc again when a source is added to the glob.
file(GLOB_RECURSE headers CONFIGURE_DEPENDS *.h)
set_target_properties(tesoura-gui PROPERTIES AUTOMOC ON AUTOGEN_TARGET_DEPENDS "${headers}")
target_link_libraries(tesoura-gui PUBLIC
    tesoura-paint Qt6::Widgets Qt6::Svg Qt6::Charts Qt6::PrintSupport Qt6::OpenGLWidgets)
target_precompile_headers(tesoura-gui PRIVATE ${TESOURA_STANDARD_HEADERS}
    <QAction> <QApplication> <QBoxLayout> <QComboBox> <QDialog> <QLabel> <QLineEdit> <QMouseEvent> <QPainter>
    <QPushButton> <QTableView>)

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(tesoura-gui icons PREFIX /icons BASE ${PROJECT_SOURCE_DIR}/resources/icons FILES ${icons})
