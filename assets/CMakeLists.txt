pkg_check_modules(media REQUIRED IMPORTED_TARGET libdeflate libjpeg samplerate sndfile stb)
target_link_libraries(hmic_library PRIVATE PkgConfig::media)
pkg_check_modules(drawing REQUIRED cairo expat libxxhash)
target_link_libraries(hmic_library PRIVATE ${drawing_LINK_LIBRARIES} ${CMAKE_DL_LIBS})

target_sources(hmic_library PRIVATE
  bmp_reader.cpp
  canvas.cpp
  color.cpp
  exif.cpp
  gif_reader.cpp
  jpeg_reader.cpp
  jpeg_writer.cpp
  mono_image.cpp
  picture.cpp
  picture_reader.cpp
  picture_writer.cpp
  pixel_rows.cpp
  png_reader.cpp
  sound.cpp
  stb_reader.cpp
  svg.cpp
  svg_check.cpp
  wae.cpp)
