// What OpenCASCADE makes of each STEP file named on standard input. ImporterTest runs this.
// One line a file: path, state (valid, invalid, empty, unread or died), solids, volume, and centroid in millimetres.
#include <BRepCheck_Analyzer.hxx>
#include <BRepGProp.hxx>
#include <GProp_GProps.hxx>
#include <Message.hxx>
#include <Message_Messenger.hxx>
#include <STEPControl_Reader.hxx>
#include <TopExp_Explorer.hxx>
#include <cstdio>
#include <iostream>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static void describe(const char* path) {
  STEPControl_Reader reader;
  if (reader.ReadFile(path) != IFSelect_RetDone) {
    printf("%s\tunread\n", path);
    return;
  }
  reader.TransferRoots();
  GProp_GProps total;
  int solids = 0;
  bool valid = true;
  if (reader.NbShapes() > 0) {
    for (TopExp_Explorer each(reader.OneShape(), TopAbs_SOLID); each.More(); each.Next()) {
      GProp_GProps one;
      BRepGProp::VolumeProperties(each.Current(), one);
      total.Add(one);
      valid = valid && BRepCheck_Analyzer(each.Current()).IsValid();
      solids++;
    }
  }
  gp_Pnt centre = total.CentreOfMass();
  printf("%s\t%s\t%d\t%.9g\t%.9g\t%.9g\t%.9g\n", path, !solids ? "empty" : valid ? "valid" : "invalid", solids, total.Mass(),
         centre.X(), centre.Y(), centre.Z());
}

int main() {
  Message::DefaultMessenger()->ChangePrinters().Clear();
  STEPControl_Reader warmUp;
  for (std::string path; std::getline(std::cin, path);) {
    fflush(stdout);
    if (fork() == 0) {  // A faulty file can crash or hang the library.
      rlimit seconds{20, 20}, bytes{4ul << 30, 4ul << 30}, noCore{0, 0};
      setrlimit(RLIMIT_CPU, &seconds), setrlimit(RLIMIT_AS, &bytes), setrlimit(RLIMIT_CORE, &noCore);
      describe(path.c_str());
      fflush(stdout);
      _exit(0);
    }
    int status;
    wait(&status);
    if (status != 0) printf("%s\tdied\n", path.c_str());
  }
}
