export const HELP = `Usage: smooth-normals <in> --out <out> [options]

Bakes welded, angle-weighted normals into a .gltf, .glb or .vrm, so that an inverted-hull
outline has no gaps at hard edges. Everything else in the file is kept.

  -o, --out <file>      The output: .glb, .vrm or .gltf. It may be the input
  --store <where>       attribute  _SMOOTH_NORMAL, as xyz (default)
                        color      vertex RGB as 0.5n + 0.5, keeping A
                        color-rg   vertex RG, octahedral, keeping B and A
                        uv         the first spare UV set, octahedral
                        tangent    TANGENT's xyz
                        normal     NORMAL itself
  --space <space>       object (default), or tangent, which follows any engine's skinning
  --attribute <name>    Another attribute to write: _NAME, COLOR_n or TEXCOORD_n
  -f, --force           Overwrite an attribute that is in use
  --material <name>     Write only to this material, by name or index. Repeat for more
  --mesh <name>         Write only to this mesh, by name or index. Repeat for more
  --bake <what>         smooth-normals (default)
                        spherical-normals   for a face; stored in NORMAL by default
                        spherical-tangents  for hair; stored in TANGENT by default
  -h, --help

Smooth normals:
  --tolerance <n>       Weld distance, as a fraction of the longest side (default 0.00001)
  --weld <scope>        mesh (default), or scene, which also closes seams between meshes

Spherical normals and tangents:
  --center <x,y,z>      In the scene (default: the middle of the head)
  --radii <x,y,z>       An ellipsoid's proportions (default 1,1,1)
  --blend <0..1>        From the mesh's own normals to the sphere's (default 1)

Examples:
  smooth-normals hero.vrm --out outlined.vrm --store uv --space tangent
  smooth-normals hero.vrm --out soft.vrm --bake spherical-normals --material Face --force

Limits: 20 million triangles and 2 GB.`;
