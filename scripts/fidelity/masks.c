// masks SCRIPT WIDTH HEIGHT MS...
// Draws frames with the installed libass and fonts. Each mask goes to stdout as six 32-bit integers
// (frame, x, y, width, height, opacity) and then its rows of bytes.
#include <ass/ass.h>
#include <stdio.h>
#include <stdlib.h>

static void ignore(int level, const char *format, va_list args, void *data) {}

int main(int argc, char **argv) {
  ASS_Library *library = ass_library_init();
  ass_set_message_cb(library, ignore, NULL);
  ass_set_extract_fonts(library, 1);
  ASS_Track *track = argc > 4 ? ass_read_file(library, argv[1], NULL) : NULL;
  if (!track) {
    fputs("usage: masks SCRIPT WIDTH HEIGHT MS...\n", stderr);
    return 2;
  }
  ASS_Renderer *renderer = ass_renderer_init(library);
  ass_set_frame_size(renderer, atoi(argv[2]), atoi(argv[3]));
  ass_set_storage_size(renderer, atoi(argv[2]), atoi(argv[3]));
  ass_set_fonts(renderer, NULL, "sans-serif", ASS_FONTPROVIDER_AUTODETECT, NULL, 1);
  for (int frame = 0; frame < argc - 4; frame++) {
    for (ASS_Image *mask = ass_render_frame(renderer, track, atoll(argv[frame + 4]), NULL); mask; mask = mask->next) {
      int32_t head[] = {frame, mask->dst_x, mask->dst_y, mask->w, mask->h, 255 - (mask->color & 255)};
      fwrite(head, sizeof head, 1, stdout);
      for (int y = 0; y < mask->h; y++) fwrite(mask->bitmap + y * mask->stride, 1, mask->w, stdout);
    }
  }
  return 0;
}
