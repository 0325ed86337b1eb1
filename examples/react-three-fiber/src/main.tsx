import { Canvas, useFrame, useLoader } from '@react-three/fiber';
import { type JSX, StrictMode, useEffect, useMemo, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { AnimationMixer } from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { useCelShade } from './useCelShade.ts';

function Character({ url, look }: { url: string; look: string }): JSX.Element {
  const { scene, animations } = useLoader(GLTFLoader, url);
  const cel = useCelShade(scene, look);

  const mixer = useMemo(() => new AnimationMixer(scene), [scene]);
  useEffect(() => {
    if (animations.length) mixer.clipAction(animations[0]).play();
  }, [mixer, animations]);
  useFrame((_, seconds) => mixer.update(seconds));

  return <primitive object={scene} position-y={-0.8} visible={cel !== undefined} />;
}

function App(): JSX.Element {
  const [look, setLook] = useState('star-rail');
  return (
    <>
      <Canvas camera={{ fov: 24, position: [0, 0.3, 4.5] }}>
        <color attach="background" args={['#c8dcf0']} />
        <directionalLight position={[2, 2, 3]} intensity={Math.PI} />
        <Character url={new URLSearchParams(location.search).get('model') ?? 'kit.glb'} look={look} />
      </Canvas>
      <label style={{ position: 'fixed', top: 12, left: 12 }}>
        Look{' '}
        <select value={look} onChange={({ target }) => setLook(target.value)}>
          {['star-rail', 'genshin', 'honkai3', 'zenless', 'hybrid', 'ink'].map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </label>
    </>
  );
}

createRoot(document.querySelector('#root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
