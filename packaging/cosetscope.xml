<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-cosetscope-presentation">
    <comment>Group presentation</comment>
    <sub-class-of type="text/plain"/>
    <icon name="cosetscope"/>
    <glob pattern="*.pres"/>
  </mime-type>
  <mime-type type="application/x-cosetscope-experiment">
    <comment>CosetScope experiment</comment>
    <sub-class-of type="application/json"/>
    <icon name="cosetscope"/>
    <glob pattern="*.cosets"/>
  </mime-type>
  <mime-type type="text/x-cosetscope-lesson">
    <comment>CosetScope lesson</comment>
    <sub-class-of type="text/plain"/>
    <icon name="cosetscope"/>
    <glob pattern="*.lesson"/>
  </mime-type>
</mime-info>
