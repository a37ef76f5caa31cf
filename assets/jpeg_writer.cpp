#include "assets/jpeg_writer.hpp"

// The library's headers must come in this order.
// clang-format off
#include <cstdio>
#include <jpeglib.h>
// clang-format on

#include <cstdlib>
#include <memory>

#include "assets/picture_formats.hpp"

namespace hmic {

Bytes encode_jpeg(const Image& image, int quality, Subsampling subsampling) {
  // With a valid size, the library can fail only for want of memory, and then ends the program.
  const Size size = checked_picture_size(image.size.width, image.size.height);
  std::vector<Color> room;
  jpeg_error_mgr errors{};
  jpeg_compress_struct jpeg{};
  jpeg.err = jpeg_std_error(&errors);
  jpeg_create_compress(&jpeg);
  unsigned char* file = nullptr;
  unsigned long file_size = 0;
  jpeg_mem_dest(&jpeg, &file, &file_size);

  jpeg.image_width = size.width;
  jpeg.image_height = size.height;
  jpeg.input_components = sizeof(Color);
  jpeg.in_color_space = JCS_EXT_RGBX;
  jpeg_set_defaults(&jpeg);
  jpeg_set_quality(&jpeg, quality, /*force_baseline=*/TRUE);
  jpeg.density_unit = 1;  // 96 dots an inch, as most vendor-built pictures say.
  jpeg.X_density = jpeg.Y_density = 96;
  jpeg.dct_method = JDCT_ISLOW;  // Exact, so that every processor gives the same bytes.
  jpeg_component_info& luma = jpeg.comp_info[0];
  luma.h_samp_factor = luma.v_samp_factor = subsampling == Subsampling::quarter ? 2 : 1;

  jpeg_start_compress(&jpeg, TRUE);
  for (int y = 0; y < size.height; ++y) {
    // The library only reads the row, though it does not say so.
    auto* samples =
        reinterpret_cast<JSAMPLE*>(const_cast<Color*>(opaque_row(image, y, room).data()));
    jpeg_write_scanlines(&jpeg, &samples, 1);
  }
  jpeg_finish_compress(&jpeg);
  jpeg_destroy_compress(&jpeg);
  const std::unique_ptr<unsigned char, decltype(&std::free)> owner(file, std::free);
  return {file, file + file_size};
}

}  // namespace hmic
